%global rate 2
%define tax(p) %{expand:
Hidden: no
}
  %define indented 1
%{!?x: %global conditional 1}
%undefine tax
%bcond_with docs
Name:    shop
Requires(post): sh
Summary(de): Laden
Source0 : a.tar
Patch1: fix.patch
%description
Note: prose is no tag.
%package -n libshop
Summary: Library
%package devel
%build
%configure --enable-fast \
  --without-x
Label: no
%changelog
Resolves: 1
