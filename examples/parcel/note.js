import * as styles from './note.css';

document.body.className = styles.note;
