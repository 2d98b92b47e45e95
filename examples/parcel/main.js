import '../site/main.js';
import styles from './badge.module.css';

document.getElementById('badge').className = `${styles.badge} ${styles.hovered}`;
