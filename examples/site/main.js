import './style.css';
import * as styles from './card.module.css';

document.getElementById('card').className = styles.card;
