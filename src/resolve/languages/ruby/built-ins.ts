// The names that Ruby has without any `require`.
import { words } from '../../rules.js';

/** A project may reopen these, but does not define them. */
export const CORE_CLASSES = words(`Array BasicObject Binding Class Comparable Complex Data Dir Encoding Enumerable
  Enumerator Errno Exception Fiber File Float GC Hash IO Integer Kernel Marshal MatchData Math Method Module NilClass Numeric
  Object ObjectSpace Proc Process Random Range Rational Regexp Signal String Struct Symbol Thread Time`);

/** Those of every object, and those that a class's body calls. */
export const OBJECT_METHODS =
  words(`__dir__ __id__ __method__ __send__ abort alias_method allocate ancestors at_exit attr
  attr_accessor attr_reader attr_writer autoload binding block_given? caller caller_locations catch class class_eval
  class_exec clone const_defined? const_get const_set constants define_method define_singleton_method dup enum_for eql?
  equal? eval exec exit exit! extend fail fork format freeze frozen? gets hash include inspect instance_eval instance_exec
  instance_method instance_methods instance_of? instance_variable_defined? instance_variable_get instance_variable_set
  instance_variables is_a? itself kind_of? lambda load loop method method_defined? methods module_eval module_function new
  nil? object_id open p pp prepend print printf private private_class_method private_constant proc protected public
  public_send puts raise rand remove_const remove_method require require_relative respond_to? send singleton_class sleep
  spawn sprintf superclass system tap then throw to_enum to_s trap undef_method warn`);

export const CORE_METHODS: ReadonlySet<string> = new Set([
  ...OBJECT_METHODS,
  ...words(`abs all? any? between? bytes bytesize call capitalize ceil chars chomp chomp! chop chr clear collect collect!
  compact compact! concat count cover? delete delete_at delete_if detect dig downcase downto drop each each_byte each_char
  each_cons each_index each_key each_line each_pair each_slice each_value each_with_index each_with_object empty? encode
  encoding end_with? even? fetch filter filter_map find find_all find_index first flat_map flatten flatten! floor
  force_encoding grep group_by gsub gsub! has_key? include? index inject insert intern join key? keys last length lines
  ljust lstrip map map! match match? max max_by member? merge merge! min min_by none? odd? ord pack partition pop positive?
  push reduce reject reject! replace reverse reverse_each rindex rjust round rstrip scan select select! shift size slice
  slice! sort sort! sort_by sort_by! split start_with? strftime strip strip! sub sub! succ sum take times to_a to_f to_h
  to_i to_proc to_sym tr transform_keys transform_values uniq uniq! unpack unpack1 unshift upcase upto values values_at
  with_index zero? zip`),
]);
