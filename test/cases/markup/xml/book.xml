<?xml version="1.0"?>
<!DOCTYPE book SYSTEM "http://shop.invalid/book.dtd" [
  <!ENTITY secret SYSTEM "file:///etc/passwd">
  <!-- it's <a id="hidden"/> -->
]>
<book id="top" xmlns:m="urn:m">
  <![CDATA[ <a id="hidden"/> ]]>
  <part xml:id="one"/>
  <part
     id='a&amp;b'
     title="x > y">
    <m:note id="n"/><p id=""/>
  </part>
</book>
