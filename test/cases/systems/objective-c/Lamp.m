/*
x = 1 is not MatLab here.
*/
static int count = 0;

static int next(int step) { return count + step; }

@implementation Lamp (Dimming)
- (void)dimTo:(float)level
        after:(double)delay {
  NSString *s = @"- (void)hidden {";
}
@end
