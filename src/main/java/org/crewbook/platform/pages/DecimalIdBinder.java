package org.crewbook.platform.pages;

import java.beans.PropertyEditorSupport;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;

/** Reads a number in an address as decimal only. Spring would take {@code /tasks/0x8} for task 8. */
@ControllerAdvice
class DecimalIdBinder {

    @InitBinder
    void readDecimalOnly(WebDataBinder binder) {
        binder.registerCustomEditor(long.class, new PropertyEditorSupport() {
            @Override
            public void setAsText(String text) {
                setValue(Long.parseLong(text));
            }
        });
    }
}
