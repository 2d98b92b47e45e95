import { valueTable } from './support/values.mjs';

valueTable('transform functions', [
  ['transform:translate3d(10px, 0, 0)', 'transform:translate(10px)'],
  ['transform:translate3d(0, -100%, 0px)', 'transform:translateY(-100%)'],
  ['transform:translate3d(0, 0, 0)', 'transform:translateZ(0)'],
  ['transform:translateX(1px) TRANSLATEY(0)', 'transform:translate(1px)translate(0)'],
  ['transform:scale3d(1.5, 1.5, 1)', 'transform:scale(1.5)'],
  ['transform:scale(150%, 1) scale(1, 2) scale3d(1, 1, 2)', 'transform:scaleX(1.5)scaleY(2)scaleZ(2)'],
  ['transform:rotate3d(0, 0, 1, -5deg) rotate3d(1, 0, 0, 20deg)', 'transform:rotate(-5deg)rotateX(20deg)'],
  ['transform:rotate3d(0, 1, 0, 0deg) rotateZ(0deg)', 'transform:rotateY(0)rotate(0)'],
  ['transform:skew(10deg, 0deg)', 'transform:skew(10deg)'],
  ['transform:translateX(calc(var(--a) * 2px))', 'transform:translate(calc(var(--a)*2px))'],
  'transform:skewX(10deg)',
  'transform:translateX(var(--a))',
  'transform:translate(1px,0%)',
  'transform:translate3d(1px,0,0%)',
  'transform:translate3d(1px,0)',
  'transform:translateX(1px,2px)',
  'transform:translate(1px 0)',
  'transform:rotate3d(0deg,0,1,5deg)',
  'transform:scale(1)',
  'transform:none',
]);

valueTable('transform properties', [
  ['translate:1px 0px 0px', 'translate:1px'],
  ['scale:200% 2 1', 'scale:2'],
  ['rotate:z 45deg', 'rotate:45deg'],
  ['rotate:0 1 0 45deg', 'rotate:y 45deg'],
  'translate:0',
  'translate:1px 0 0 0',
  'scale:1',
  'scale:none',
  'rotate:0deg',
]);

valueTable('easing', [
  ['transition-timing-function:cubic-bezier(0.25, 0.1, 0.25, 1.0)', 'transition-timing-function:ease'],
  ['transition:color 1s cubic-bezier(0, 0, 1, 1)', 'transition:color 1s linear'],
  ['animation-timing-function:steps(1, start), steps(2, end)', 'animation-timing-function:step-start,steps(2)'],
  ['animation-timing-function:steps(2, jump-start)', 'animation-timing-function:steps(2,start)'],
  'animation:ease cubic-bezier(0,0,1,1)',
  'animation-name:cubic-bezier(0,0,1,1)',
  'transition-timing-function:linear(.2 0%,.7 45%,1)',
]);
