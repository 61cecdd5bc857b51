namespace draft {
std::vector<int unclosed;
int after_angle;

template <class T
struct Lost {};
int after_template;

class Open {
public:
  void broken() {
    if (x) {
  }
  int member;
public slots:
  void kept() {}
};

int no_semicolon = 1
using Alias = int;
void missing(int a {
}
class Last { Last() : a(1), {} };
}
int outside;
