<node name="/shop">
  <interface name="org.shop.Till">
    <method name="Pay"><arg name="sum" type="i"/><arg type="s"/></method>
    <property name="Rate" type="d"/>
  </interface>
  <node name="child"/>
</node>
