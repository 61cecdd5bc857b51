package automatic net_pkg;
  import base_pkg::*;
  import "DPI-C" pure c_crc = function int crc(input byte data[]);
  export "DPI-C" function report;
  typedef class frame;
  typedef enum bit [1:0] {SHORT, LONG = 2'd2 `ifdef BIG , JUMBO `endif} size_e;
  typedef struct packed {
    bit [47:0] source, target;
    union packed { bit [15:0] length; } tail;
  } header_t;
  nettype real volt with resolve;

  interface class sink extends readable, closable;
    pure virtual task put(frame item);
  endclass

  virtual class frame #(type T = int) extends base_pkg::item #(T) implements sink;
    `register(frame)
    rand header_t header;
    local static pool #(T)::handle cache = new(), spare;
    virtual interface link.host port;
    enum {OFF, ON} power, backup;
    struct { int hits; } stats;
    constraint small_frames { header.source < 10; }
    extern constraint aligned;
    extern function T first(int count = int'(1.5), bit flags[2]);
    covergroup sizes(int limit) with function sample(size_e size);
      each: coverpoint size { bins low = {SHORT}; }
    endgroup : sizes
    function new();
      string name = "frame";
      super.new(name);
      return;
    endfunction : new
  endclass

  constraint frame::aligned { header.target % 2 == 0; }
  function frame::T frame::first(int count, bit flags[2]);
  endfunction
  class last;
  endclass
endpackage
