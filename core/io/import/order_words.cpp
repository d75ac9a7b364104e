#include "core/io/import/order_words.h"

#include "core/schema/text.h"

namespace roundhouse {

std::optional<OrderState> stateCalled(std::string_view status) {
  // Among SAP's system statuses, CANC only says that capacity was not checked.
  const bool isSap = hasWordAmong(status, "teco clsd cnf rel crtd prc setc nmat");
  if (!isSap && hasWordAmong(status, "canc")) return OrderState::Cancelled;
  if (hasWordAmong(status,
                   "skipped deferred missed postponed declined notdone ausgelassen verschoben cancelled canceled "
                   "cancel can void voided rejected deleted duplicate dlfl dlt ncmp storniert "
                   "storno abgebrochen abgelehnt geloescht loevm loekz 取消 作废"))
    return OrderState::Cancelled;
  // "Completed - not invoiced" is done.
  if (const std::size_t stop = status.find_first_of("-,;(");
      stop != std::string_view::npos && stop > 0 &&
      hasWordAmong(status.substr(stop), "invoiced billed paid abgerechnet"))
    return stateCalled(status.substr(0, stop));
  if (hasWordAmong(status, "not incomplete partly partially nicht teilweise 未")) return OrderState::Open;
  if (hasWordAmong(status,
                   "closed close completed complete comp done finished resolved fixed invoiced paid teco clsd cnf noco "
                   "histedit yes y abgeschlossen erledigt fertig geschlossen abgerechnet tabg abgs rueck mmab ja 完成 "
                   "完工 关闭"))
    return OrderState::Done;
  if (hasWordAmong(
          status,
          "open new created crtd rel released osno nopr pending planned scheduled booked due overdue approved appr "
          "wappr wsch wmatl wpcond inprg inprogress progress started active waiting awaiting hold onhold draft "
          "assigned requested vor offroad grounded no n offen eroef frei moff miar geplant inarbeit inbearbeitung nein "
          "待 进行中 计划 新建"))
    return OrderState::Open;
  return std::nullopt;
}

std::optional<bool> isFailureKind(std::string_view kind) {
  const std::vector<Word> words = wordsOf(kind);
  // A code may stand before the words, as in "2 - Non-Scheduled".
  if (words.size() > 1 && words[0].folded.find_first_not_of("0123456789") == std::string::npos)
    return isFailureKind({words[1].text.begin(), kind.end()});
  if (words.size() > 1 && isAmong(words[0].folded, "non not no nicht kein keine 非")) {
    const std::optional<bool> denied = isFailureKind({words[1].text.begin(), kind.end()});
    return denied ? std::optional(!*denied) : std::nullopt;
  }
  // Damage ends a part's life, but says nothing about how long it would have lasted.
  if (hasWordAmong(
          kind, "accident collision vandalism unfall vandalismus 事故 plannedcorrective plannedrepair scheduledrepair"))
    return false;
  if (hasWordAmong(
          kind,
          "breakdown breakdowns bd bm failure failures failed fault faults defect defects corrective cm em emergency "
          "unplanned unscheduled nonscheduled nonpm nonroutine reactive repair repairs roadcall roadcalls roadside m2 "
          "malfunction "
          "ausfall ausfaelle stoerung stoerungen stoermeldung panne pannen schaden defekt ungeplant ausserplanmaessig "
          "korrektiv reparatur instandsetzung 故障 临修 抢修 碎修 非计划 计划外"))
    return true;
  if (hasWordAmong(
          kind,
          "pm ppm pdm pmi planned scheduled preventive preventative predictive routine service services servicing "
          "inspection insp statutory mot test cal calibration overhaul campaign recall geplant planmaessig vorbeugend "
          "praeventiv wartung inspektion frist pruefung 计划 保养 预防 定检 定期"))
    return false;
  return std::nullopt;
}

}  // namespace roundhouse
