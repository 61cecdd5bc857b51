SUBDIRS = lib $(MORE) # not these
shopdir = $(datadir)/shop
bin_PROGRAMS = till \
	scale$(EXEEXT)
if HAVE_X
noinst_LTLIBRARIES = libx.la
else !HAVE_X
nobase_dist_shop_DATA += prices.txt
endif
if !WINDOWS
man1_MANS = till.1
endif
EXTRA_PROGRAMS = extra
check_SCRIPTS = t.sh
lib_LIBRARIES = liba.a
include_HEADERS = a.h
till_SOURCES = till.c
all-local:
	echo bin_PROGRAMS = no
