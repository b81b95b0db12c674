#pragma once

#include "core/io/packing/Contents.h"

/// Which of the files in a zip are recordings, and which of those is wanted.
namespace fcas::packing {

struct Member {
    QString name;
    /// In the order of forEachContent().
    std::size_t position = 0;
    bool isReport = false;
    /// Of the .dat that goes with a COMTRADE .cfg.
    std::optional<std::size_t> dataPosition = {};
};

Member surveyed(const Content& content, std::size_t position, Job& job);

/// Those with the extension of a recording, or all if there are none. The halves of a COMTRADE record are one.
std::vector<Member> recordingsAmong(const std::vector<Member>& all);

struct MemberChoice {
    const Member* member;
    /// What is left of the option, which may go on to name a sheet: "book.xlsx/Log".
    QString sheet;
};

/// Nothing if AEMO's reports are to be read together. Throws an InputError if the user must choose.
std::optional<MemberChoice> chooseMember(const std::vector<Member>& members, Reading& reading);
/// Offers the members, and with them the sheets that the chosen one's reader offered.
void offerMembers(const std::vector<Member>& members, const MemberChoice& choice, Reading& reading);

void visitContent(Reading& reading, std::size_t position, const std::function<void(const Content&)>& visit);
void forEachMember(Reading& reading, const std::vector<Member>& members,
                   const std::function<bool(const Member&)>& isWanted,
                   const std::function<void(const Content&)>& visit);

} // namespace fcas::packing
