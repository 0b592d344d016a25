package org.crewbook.platform.audit;

import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class AuditLogController {
    private final AuditLog log;

    AuditLogController(AuditLog log) {
        this.log = log;
    }

    @GetMapping("/settings/audit")
    @RequiresRole(Role.ADMIN)
    ModelAndView list(Actor actor, @RequestParam @Nullable AuditKind kind, Paging paging) {
        return new ModelAndView("platform/audit")
                .addObject("page", log.list(actor, kind, paging))
                .addObject("kind", kind)
                .addObject("kinds", AuditKind.values());
    }
}
