module Gtk where
{#context lib="gtk"#}
{#enum GtkState as State { GTK_ON as On } deriving (Eq)#}
{#pointer *GtkWidget as Widget foreign newtype#}
{#class ObjectClass => WidgetClass Widget#}
{#fun unsafe gtk_widget_show as ^ { `Widget' } -> `()'#}
{#fun pure sin as sine
  { `Double' } -> `Double'#}
hide w = {#call gtk_widget_hide#} w
