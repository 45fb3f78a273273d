#include "src/formats/description/readers.h"

#include <fmt/format.h>

namespace halfmoon {

SettingValue readSetting(const Node& value, const SettingSpec& spec) {
    switch (spec.kind) {
    case SettingKind::number:
        return value.number(spec.minimum, spec.maximum);
    case SettingKind::wholeNumber:
        return static_cast<double>(value.whole(static_cast<int>(spec.minimum), static_cast<int>(spec.maximum)));
    case SettingKind::choice:
        // Where the choices are "off" and "on", false and true will do.
        return value.kind() == Node::Kind::flag && findWord(spec.choices, value.spelled())
                   ? value.spelled()
                   : spec.choices[value.choice(spec.choices)];
    case SettingKind::soundFile:
        return pathBeside(value.place.file, value.text());
    case SettingKind::numbers:
        break;
    }
    const auto items = spec.fewest == spec.most ? value.items(spec.most) : value.items();
    if (items.size() < spec.fewest || items.size() > spec.most) {
        value.fail(
            fmt::format("'{}' must list {} to {} numbers, not {}", value.key, spec.fewest, spec.most, items.size()));
    }
    return transformed<std::vector<double>>(items,
                                            [&](const Node& item) { return item.number(spec.minimum, spec.maximum); });
}

Settings readSettings(const Node& table, const std::vector<SettingSpec>& specs, Words otherKeys) {
    std::ranges::move(wordsOf(specs, &SettingSpec::key), std::back_inserter(otherKeys));
    table.allowKeys(otherKeys);
    Settings settings(specs);
    for (const SettingSpec& spec : specs) {
        if (const Node* value = table.find(spec.key)) {
            settings.set(spec.key, readSetting(*value, spec));
        }
    }
    return settings;
}

} // namespace halfmoon
