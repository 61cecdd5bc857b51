<book>
  <part id="open" title="
  <part id="after"><p>
  </part>
  <part id="last"
