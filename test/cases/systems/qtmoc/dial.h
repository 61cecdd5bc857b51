class Dial : public QWidget {
  Q_OBJECT
  Q_PROPERTY(unsigned int angle READ angle WRITE turn NOTIFY turned)
  Q_PROPERTY(QList<Mark *> *marks MEMBER marks_)
public:
  int angle() const;
public slots:
  void turn(int angle);
  void reset() {}
  struct Step { void take(); };
  void stop();
Q_SIGNALS:
  void turned(int angle);
private:
  void redraw();
};
