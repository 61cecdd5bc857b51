000100 01                                                                      FAR-RIGHT PIC X.
000200*01 COMMENTED PIC X.
