#include "core/history/work_words.h"

#include <array>
#include <ranges>
#include <set>

#include "core/history/phrases.h"

namespace roundhouse {
namespace {

constexpr auto kRoleWords = std::to_array<std::pair<WordRole, std::string_view>>({
    {WordRole::Renewal,
     "replace,replaced,replacing,replacement,repl,renew,renewed,renewing,renewal,change,changed,changing,swap,swapped,"
     "exchange,exchanged,fit,fitted,refit,refitted,install,installed,new,r&r,erneuert,erneuern,ersetzt,ersetzen,"
     "getauscht,"
     "tauschen,ausgetauscht,austauschen,austausch,tausch,gewechselt,wechseln,wechsel,neu,更换,换新,替换"},
    {WordRole::Fault,
     "failed,failure,fails,failing,fault,faulty,defect,defective,broken,broke,dead,flat,seized,burst,burnt,burnt "
     "out,u/s,"
     "road call,roadcall,breakdown,broke down,not working,not "
     "charging,inoperative,inop,leak,leaks,leaking,cracked,noisy,torn,"
     "damaged,defekt,ausgefallen,ausfall,kaputt,panne,störung,undicht,gebrochen,ohne funktion,故障,损坏,失效,抛锚"},
    {WordRole::Care,
     "adjust,adjusted,adjustment,clean,cleaned,cleaning,checked,inspect,inspected,tested,measured,tighten,tightened,"
     "lubricate,"
     "lubricated,grease,greased,reset,top up,topped "
     "up,charged,recharged,bled,eingestellt,einstellen,nachgestellt,gereinigt,"
     "reinigen,geprüft,prüfen,kontrolliert,nachgezogen,geschmiert,调整,清洁,清洗,紧固,润滑"},
    {WordRole::Routine,
     "service,test,check,inspection,exam,examination,overhaul,mot,pm,pmi,maintenance,calibration,oil "
     "change,wartung,inspektion,"
     "frist,prüfung,untersuchung,hauptuntersuchung,sicherheitsprüfung,hu,sp,tüv,ölwechsel,保养,年检,检修,定检,检查,"
     "检测,维护"},
    {WordRole::Filler,
     "a,an,the,of,to,on,for,and,at,in,by,with,from,after,during,due,as,per,is,was,were,has,been,found,report,reported,"
     "driver,"
     "carry out,carried "
     "out,done,completed,perform,performed,scheduled,planned,please,needs,required,remove,removed,worn,"
     "worn "
     "out,repair,repaired,fix,fixed,bus,vehicle,unit,ok,der,die,das,und,nach,wegen,am,im,bei,mit,durchgeführt,fällig,"
     "verschlissen,abgefahren,repariert,fahrzeug,已,的,了,磨损,维修,修理"},
});

struct RoleIndex {
  Phrases phrases;
  std::vector<WordRole> roles;
};

const RoleIndex& roleIndex() {
  static const RoleIndex index = [] {
    RoleIndex built;
    for (const auto& [role, list] : kRoleWords) {
      for (const auto phrase : std::views::split(list, ','))
        built.roles.resize(std::max(built.roles.size(), built.phrases.add({phrase.begin(), phrase.end()}).value() + 1),
                           role);
    }
    return built;
  }();
  return index;
}

bool isSideOrNumber(const std::string& word) {
  return word.find_first_not_of("0123456789") == std::string::npos ||
         isAmong(word, "left right lh rh nearside offside links rechts 左 右");
}

/// The parts at the front and at the back are seldom of one kind.
bool tellsPosition(const std::string& word) {
  return isSideOrNumber(word) ||
         isAmong(word, "front rear middle centre upper lower inner outer vorn vorne hinten va ha 前 后");
}

/// A name's words, sorted into those that tell a position and the others.
std::pair<std::set<std::string>, std::vector<std::string>> partedWords(std::string_view name) {
  std::pair<std::set<std::string>, std::vector<std::string>> parted;
  for (Word& word : wordsOf(name)) {
    if (tellsPosition(word.folded)) {
      parted.first.insert(word.folded == "vorne" ? "vorn" : word.folded);
    } else {
      parted.second.push_back(std::move(word.folded));
    }
  }
  return parted;
}

bool areLikeWords(std::string_view a, std::string_view b) {
  constexpr std::size_t kShortestStem = 4;
  constexpr std::string_view kBrakeWords =
      "brake brakes pad pads lining linings shoes bremse bremsen bremsbelaege belaege";
  if (a == b || (isAmong(a, kBrakeWords) && isAmong(b, kBrakeWords))) return true;
  if (a.size() > b.size()) std::swap(a, b);
  // "Battery" and "batteries".
  if (a.ends_with('y')) a.remove_suffix(1);
  return a.size() >= kShortestStem && b.starts_with(a);
}

}  // namespace

bool areSameWords(std::string_view a, std::string_view b) {
  return std::ranges::is_permutation(wordsOf(a), wordsOf(b), {}, &Word::folded, &Word::folded);
}

bool mayBeSamePart(std::string_view a, std::string_view b) {
  auto [positionOfA, shorter] = partedWords(a);
  auto [positionOfB, longer] = partedWords(b);
  if (shorter.size() > longer.size()) std::swap(shorter, longer);
  // A Chinese character is too little of a word to go by.
  if (shorter.empty() || positionOfA != positionOfB ||
      (shorter.size() == 1 && longer.size() > 1 && shorter.front().size() <= 3))
    return false;
  return std::equal(shorter.rbegin(), shorter.rend(), longer.rbegin(), areLikeWords);
}

std::string withoutPosition(std::string_view name) {
  std::string rest;
  for (const Word& word : wordsOf(name)) {
    std::string_view text = word.text;
    if (!isSideOrNumber(word.folded))
      rest.append(rest.empty() || isIdeograph(takeCharacter(text)) ? "" : " ").append(word.text);
  }
  if (!rest.empty() && rest.front() >= 'a' && rest.front() <= 'z')
    rest.front() = static_cast<char>(rest.front() - 'a' + 'A');
  return rest;
}

std::vector<WordRole> rolesOf(std::span<const Word> words) {
  std::vector<WordRole> roles(words.size(), WordRole::Name);
  for (const Phrases::Match& match : roleIndex().phrases.find(words))
    std::ranges::fill(std::span(roles).subspan(match.first, match.end - match.first), roleIndex().roles[match.phrase]);
  return roles;
}

bool speaksOfRenewal(std::string_view text) {
  return std::ranges::count(rolesOf(wordsOf(text)), WordRole::Renewal) > 0;
}

bool speaksOfFailure(std::string_view text) {
  return std::ranges::count(rolesOf(wordsOf(text)), WordRole::Fault) > 0;
}

}  // namespace roundhouse
