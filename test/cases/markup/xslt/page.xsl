<x:transform version="1.0" xmlns:x="http://www.w3.org/1999/XSL/Transform">
  <x:import href="base.xsl"/>
  <x:param name="rate"/>
  <x:variable name="total"><x:variable name="inner"/></x:variable>
  <x:template name="row" match="item">
    <x:param name="width"/>
    <template name="plain"/>
    <x:if test="1"><x:variable name="deep"/></x:if>
    <x:apply-templates select="a"><x:with-param name="w"/></x:apply-templates>
    <x:apply-templates><x:with-param name="w2"/></x:apply-templates>
  </x:template>
  <x:template name="only"><x:variable name="v"><x:call-template name="row"/></x:variable></x:template>
  <x:function name="f:g"><x:param name="fp"/></x:function>
  <x:template match="a|
	b"/>
</x:transform>
