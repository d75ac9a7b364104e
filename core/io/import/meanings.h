// Meanings that several kinds of table have, and checks on their cells.
#pragma once

#include "core/fit/life_data.h"
#include "core/io/import/records.h"
#include "core/model/project.h"

namespace roundhouse {

Meaning unitMeaning(bool required);
/// The unit of a work order or a reading, which is also known by holding the ids of the fleet.
Meaning loggedUnitMeaning(const Project& project, std::string_view moreNames);
Meaning componentMeaning(bool required);
/// The headers that can mean nothing but a unit.
inline constexpr std::string_view kUnitNames =
    "unit unitid unitno unitnumber vehicle vehicleid vehicleno vehiclenumber fleetnumber fleetno locomotive loco bus "
    "train "
    "asset assetid fahrzeug fahrzeugnummer fahrzeugnr fahrzeugid wagennummer wagen lok loknummer 车号 车辆 车辆编号 "
    "机车号 "
    "vehiclename busno busnumber busid fleetid fleetnr assetnum assetno assetnumber equipment equipmentno "
    "equipmentnumber "
    "machineid machineno plantno plantnumber equipmentid equipmentnummer equipno eqequipno truck truckno van vanno "
    "machine wagennr 设备编号 自编号 "
    "registration reg "
    "regno "
    "licenseplate licenceplate plate kennzeichen 车牌号 车牌 ";
inline constexpr std::string_view kOdometerNames =
    "odometer odometerreading odo mileage totalmileage totalkm currentkm totaldistance kilometerstand kmstand "
    "laufleistung gesamtlaufleistung "
    "tachostand zaehlerstand 累计里程 累计走行 走行公里 总里程 里程 里程表 kilometrage hourmeter meterreading "
    "endodometer endmileage totalcounterreading totalctrreading meastotcountrrdg counterreading lastreading "
    "lastmeterreading "
    "lastodometer newreading meter meterentry primarymeter primarymeterentry totalmiles ltdmiles ltdkm lifetodatemiles "
    "meter1reading meter1 reading ";
inline constexpr std::string_view kTimeNames =
    "time life lifetime timetofailure ttf failuretime ageatfailure age duration usage hours operatinghours km miles "
    "kilomiles kilometres cycles days "
    "distance mileage t lebensdauer zeit alter dauer laufzeit laufleistung stunden betriebsstunden zyklen 寿命 时间 "
    "里程 小时 运行时间 ";

inline constexpr std::string_view kDateNames =
    "date eventdate readingdate dateofreading asof datum stichtag ablesedatum 日期 timestamp datetime meterdate "
    "meterentrydate odometerdate "
    "lastreadingdate newreadingdate measurementdate messdatum 抄表日期 记录日期 ";

/// The component with this id or name, whatever its case and spacing; -1 if there is none, or more than one.
int componentCalled(const Project& project, const std::string& text);

/// The id of the part, component, task, type or diagram with this id or name, as `componentCalled` finds it; empty if
/// there is none.
std::string idCalled(const Project& project, Refers kind, const std::string& text);

/// Such as "yes", "x", "nein" or "是"; nothing for any other word.
std::optional<bool> flagIn(std::string_view text);

/// The names in a cell, with commas, semicolons or plus signs between them.
std::vector<std::string> namesIn(std::string_view text);

/// Gives ids that differ only in case or spacing one index, and says so.
void mergeSpellings(Records& records, std::string_view meaning);
/// "Failures: 3. Survivors: 2."
Message countOfLives(const Observations& observations);

/// What a day comes to in a project that counts time, or has no unit yet.
std::optional<double> usageInDay(const Project& project);

/// Refuses the negative cells of a column.
void refuseNegatives(Records& records, const Values& column);

/// Sets a field from a cell if that is filled, or refuses the cell if the field cannot hold it.
void takeNumber(Records& records, std::size_t record, std::string_view meaning, const Field& field, Value& into);

/// The columns of a life law, and the law in a row on top of `known`; null if the row has none.
std::vector<Meaning> lawMeanings();
Value lawIn(Records& records, std::size_t record, const Value& known);

}  // namespace roundhouse
