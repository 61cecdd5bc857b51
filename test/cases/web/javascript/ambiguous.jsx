const ratio = total / count / 2, pattern = /[/{]'/g;
if (ratio) /function notOne() {/.test(text);
const halved = (ratio + 1) / 2, stepped = ratio++ / 2;
const small = a < b, large = c > d;
const text = `function notTwo() { ${`nested ${{ a: '}' }.a}`} \` $ {`;
const list = <ul class="a>b" {...props}>
  Don't function notThree() // nor this
  {items.map((item) => <li key={item}>{/* } */}</li>)}
  <>, <br /></>
</ul>;
const async = 1, of = 2, type = 3
let get = async
function last() { return <a href='/*'>`</a>; }
