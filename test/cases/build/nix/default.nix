{ lib, pkgs ? import <nixpkgs> { config = {}; }, ... }:
with lib;
let
  inherit (pkgs) stdenv;
  cfg = config.services.web;
  make-unit = name: { user ? "root" }@args: let inner = 1; in { result = inner; };
  script = ''
    echo ''${HOME} ''' ${toString { inText = 1; }} };
  '';
in {
  options.services.web.enable = mkOption { default = false; };
  "with space" = assert true; with pkgs; [ { inList = 1; } ];
  ${dynamic} = 1;
  helpers = rec {
    twice' = x: x * 2;
    home = https://example.org;
  } // { extra = 1; };
  scope = makeScope (self: { member = 1; });
}
