#include "ui/common/pictures.h"

#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QMenu>

#include "ui/common/widgets.h"
#include "ui/common/words.h"

namespace roundhouse::ui {
namespace {

QImage imageOf(QWidget& chart) {
  constexpr int kSharpness = 2;
  QImage image(kSharpness * chart.size(), QImage::Format_RGB32);
  image.setDevicePixelRatio(kSharpness);
  chart.render(&image);
  return image;
}

void saveImageOf(QWidget& chart, const QString& title) {
  const QString path = askToSave(&chart, "export", tx("Save the chart"), tx("PNG pictures (*.png)"), title);
  if (path.isEmpty()) return;
  QBuffer bytes;
  imageOf(chart).save(&bytes, "PNG");
  attempt(&chart, tx("The file was not written."), [&] { saveBytes(path, bytes.data()); });
}

}  // namespace

void addPictureActions(QMenu& menu, QWidget& chart, const QString& title) {
  menu.addSeparator();
  menu.addAction(makeAction(&menu, "copyChart", tx("Copy the chart"),
                            [&chart] { QApplication::clipboard()->setImage(imageOf(chart)); }));
  menu.addAction(
      makeAction(&menu, "saveChart", tx("Save the chart") + "…", [&chart, title] { saveImageOf(chart, title); }));
}

}  // namespace roundhouse::ui
