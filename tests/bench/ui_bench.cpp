#include <QApplication>
#include <QMouseEvent>

#include <benchmark/benchmark.h>

#include "tests/support/samples.h"
#include "ui/diagram/diagram_view.h"

namespace roundhouse::test {
namespace {

void startQt() {
  static int argc = 1;
  static std::string name = "benchmarks";
  static char* argv = name.data();
  qputenv("QT_QPA_PLATFORM", "offscreen");
  if (!QCoreApplication::instance()) new QApplication(argc, &argv);
}

void mouse(QWidget& widget, QEvent::Type type, QPoint at) {
  QMouseEvent event(type, at, widget.mapToGlobal(at), type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                    Qt::LeftButton, {});
  QApplication::sendEvent(&widget, &event);
}

/// One mouse move and the repaint of a 1366 by 768 view. The argument: 1 with all 500 blocks in view, 0 at full size.
void dragAmong500Blocks(benchmark::State& state) {
  startQt();
  Dice dice(1);
  ui::DiagramScene scene(ui::Theme::onScreen());
  scene.showDiagram(groupedSystem(dice, 25, 20), "system");
  ui::DiagramView view(scene);
  view.resize(1366, 768);
  view.show();
  QCoreApplication::processEvents();
  if (state.range(0) == 0) view.zoom(view.transform().m11());
  view.centerOn(scene.node("n262"));
  const QPoint start = view.mapFromScene(scene.node("n262")->pos());
  mouse(*view.viewport(), QEvent::MouseButtonPress, start);
  int step = 0;
  for ([[maybe_unused]] auto round : state) {
    ++step;
    mouse(*view.viewport(), QEvent::MouseMove, start + QPoint(10 + step % 90, step % 70));
    view.viewport()->repaint();
  }
}
BENCHMARK(dragAmong500Blocks)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace roundhouse::test
