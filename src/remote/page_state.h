#pragma once

#include "src/app/session.h"
#include "src/remote/catalogue.h"

// What the page shows beside the controls' values. page/types.d.ts has the shapes.
namespace halfmoon {

/// One line: the word, a space, and the JSON.
std::string jsonLine(std::string_view word, const QJsonObject& json);

/// The current registration, the player, the recorder, problems, and the stops that sound otherwise than they stand.
QJsonObject pageState(Session& session, const Catalogue& catalogue);

QJsonObject registrationList(const Registrations& registrations, const Catalogue& catalogue);

} // namespace halfmoon
