#pragma once

#include <QWidget>

namespace roundhouse::ui {

/// Says what each of the theme's shades stands for.
class ShadeLegend : public QWidget {
 public:
  explicit ShadeLegend(QWidget* parent = nullptr);

  /// With no labels it is blank.
  void showShades(const QStringList& labels);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QStringList labels_;
};

}  // namespace roundhouse::ui
