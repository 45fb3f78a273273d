#pragma once

#include "src/app/stored_file.h"

#include <QVariant>

namespace halfmoon {

/// The settings of the metronome, the recorder and the keys' lights, by their keys in practice.toml.
class PracticeChoices {
public:
    PracticeChoices(Notices& notices, const KioskPolicy& policy);

    QVariantMap all() const;
    void choose(const QString& key, const QVariant& value);

private:
    StoredFile file_;
};

} // namespace halfmoon
