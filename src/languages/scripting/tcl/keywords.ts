import { Keywords } from '../../../scan/keywords.js';

/** Tcl reserves no word. These are the commands and subcommands that matter to the scanner. */
export const enum K {
  Other,
  Proc,
  Namespace,
  Eval,
  Import,
  /** Each braced argument is a script or an expression. */
  Control,
  /** The last argument is a script. */
  Loop,
  /** Like `Control`, but the scripts do not run in the current namespace. */
  Elsewhere,
  Switch,
  Try,
  Handler,
  /** An option of `switch` that a variable's name follows. */
  VariableOption,
  Apply,
  Dict,
  Interp,
  // From here on, the commands of the object systems.
  OoClass,
  OoDefine,
  ItclClass,
  ItclBody,
  ItclConfigBody,
  Create,
  Method,
  Lifecycle,
  Inherit,
  Self,
  Access,
  Variable,
  Common,
}

export const COMMANDS = new Keywords(
  {
    proc: K.Proc,
    namespace: K.Namespace,
    'if while for catch eval time': K.Control,
    'uplevel after': K.Elsewhere,
    'foreach lmap': K.Loop,
    switch: K.Switch,
    try: K.Try,
    apply: K.Apply,
    dict: K.Dict,
    interp: K.Interp,
    'oo::class oo::abstract oo::singleton oo::configurable': K.OoClass,
    'oo::define oo::objdefine': K.OoDefine,
    'itcl::class itcl::type itcl::widget itcl::widgetadaptor itcl::extendedclass': K.ItclClass,
    'itcl::body': K.ItclBody,
    'itcl::configbody': K.ItclConfigBody,
  },
  K.Other,
);

/** What `namespace import` can bring in, by namespace and name. */
export const EXPORTS: ReadonlyMap<string, Readonly<Record<string, K>>> = new Map<string, Record<string, K>>([
  [
    'oo',
    {
      class: K.OoClass,
      abstract: K.OoClass,
      singleton: K.OoClass,
      configurable: K.OoClass,
      define: K.OoDefine,
      objdefine: K.OoDefine,
    },
  ],
  ['itcl', { class: K.ItclClass, body: K.ItclBody, configbody: K.ItclConfigBody }],
]);

export const SUBCOMMANDS = new Keywords(
  {
    eval: K.Eval,
    import: K.Import,
    'for map with update': K.Loop,
    'on trap': K.Handler,
    '-matchvar -indexvar': K.VariableOption,
    'create createWithNamespace': K.Create,
  },
  K.Other,
);

export const OO_MEMBERS = new Keywords(
  {
    'method classmethod forward': K.Method,
    'constructor destructor': K.Lifecycle,
    superclass: K.Inherit,
    self: K.Self,
    private: K.Access,
  },
  K.Other,
);

export const ITCL_MEMBERS = new Keywords(
  {
    'method typemethod': K.Method,
    'constructor destructor': K.Lifecycle,
    proc: K.Proc,
    inherit: K.Inherit,
    'public protected private': K.Access,
    variable: K.Variable,
    'common typevariable': K.Common,
  },
  K.Other,
);
