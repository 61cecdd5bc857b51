<project name="shop">
  <import file="common.xml"/>
  <property name="rate" value="2"/>
  <target name="pack"><property name="local"/><path id="jars"/></target>
</project>
