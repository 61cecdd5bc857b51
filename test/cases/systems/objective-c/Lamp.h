#import <Foundation/Foundation.h>
#define LAMP_MAX 10

typedef NS_ENUM(NSInteger, LampState) { LampOff, LampOn = 2 };
typedef void (^LampHandler)(BOOL lit);
extern NSString *const LampDidChange;

@class Room;
@protocol Switchable <NSObject>
@optional
- (void)toggle;
@end

@interface Lamp<T> : NSObject <Switchable, NSCopying> {
@private
  int _watts, _volts;
  id _owner NS_AVAILABLE(10_5, 2_0);
}
@property (nonatomic, copy) NSArray<NSString *> *labels;
@property (copy) void (^onChange)(void);
+ (instancetype)lampWithWatts:(int)watts room:(Room *)room;
@end
