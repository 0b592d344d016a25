package org.crewbook.platform.audit;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Settings")
class AuditLogApiController {
    private final AuditLog log;

    AuditLogApiController(AuditLog log) {
        this.log = log;
    }

    @GetMapping(path = Requests.API + "/audit-log", produces = MediaType.APPLICATION_JSON_VALUE)
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "List sign-ins and changes to roles, rules and settings, newest first")
    Page<AuditLog.Entry> listAuditEntries(Actor actor, @RequestParam @Nullable AuditKind kind, Paging paging) {
        return log.list(actor, kind, paging);
    }
}
