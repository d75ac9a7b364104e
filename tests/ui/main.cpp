#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include <gtest/gtest.h>

#include "core/schema/date.h"

int main(int argc, char** argv) {
  roundhouse::pinToday(roundhouse::fromIsoDate("2027-01-01").value());
  // Settings and recovery files go to a folder of the test's own.
  const QTemporaryDir home;
  for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) qputenv(name, home.path().toUtf8());
  qputenv("QT_QPA_PLATFORM", "offscreen");
  static const QtMessageHandler usual =
      qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
        if (!text.startsWith("This plugin does not support")) usual(type, context, text);
      });
  const QApplication application(argc, argv);
  QApplication::setOrganizationName("Roundhouse");
  QApplication::setApplicationName("roundhouse");
  QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
  testing::InitGoogleTest(&argc, argv);
  return RUN_ALL_TESTS();
}
