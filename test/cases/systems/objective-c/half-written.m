#import "Lamp.h"
@implementation Lamp
- (void)first {
  if (a) {
}
- (void)second {
}
@end
