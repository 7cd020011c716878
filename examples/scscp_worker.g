# SPDX-License-Identifier: GPL-2.0-or-later
# An SCSCP worker for scscp_tori.g. It serves until it is stopped. Start one for each core:
#
#   gap -c 'host := "127.0.0.1"; port := 26133;' scscp_worker.g
#
# SCSCP has no authentication, so listen only on an address that strangers cannot reach.
LoadPackage("LangSteinberg", false);
LoadPackage("SCSCP", false);

if not IsBound(host) then
  host := "127.0.0.1";
fi;
if not IsBound(port) then
  port := 26133;
fi;

# The task is a group, as plain data, and a word. A group that comes again keeps its tables.
InstallSCSCPprocedure("MaximalTorus",
  task -> LangToPlainData(MaximalTorus(LangFromPlainData(task[1]), task[2])),
  "the maximal torus of a reductive group that belongs to a word in the Weyl group", 1, 1);

RunSCSCPserver(host, port);
