// Ranks a file's hands, seven card codes each, again and again. Prints hands a second, then how many ranks differed.
const fs = require('node:fs');
const { evaluate } = require('@pokertools/evaluator');

const codes = fs.readFileSync(process.argv[2]);
const hands = Array.from({ length: codes.length / 7 }, (_, hand) => Array.from(codes.subarray(7 * hand, 7 * hand + 7)));

let sum = 0;
function handsASecond(seconds) {
  const start = performance.now();
  let ranked = 0;
  while (performance.now() - start < 1000 * seconds) {
    for (let hand = 0; hand < hands.length; hand++) {
      sum = (sum + evaluate(hands[hand])) | 0;
    }
    ranked += hands.length;
  }
  return 1000 * ranked / (performance.now() - start);
}

handsASecond(3);
console.log(handsASecond(5), new Set(hands.map(hand => evaluate(hand))).size, sum);
