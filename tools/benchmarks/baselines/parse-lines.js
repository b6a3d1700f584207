// Reads a file's lines and only parses them. Prints how many there were.
const fs = require('node:fs');
const readline = require('node:readline');

let lines = 0;
readline.createInterface({ input: fs.createReadStream(process.argv[2]), crlfDelay: Infinity })
  .on('line', line => { JSON.parse(line); lines++; })
  .on('close', () => console.log(lines));
