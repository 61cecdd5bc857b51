#ifdef __OBJC__
@class Lamp;
#endif
class Plain { int watts; };
