package org.crewbook.books.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Actor;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Tells the money pages' tabs, as {@code books}, whether to offer claims and the books. Only a page that asks costs a query. */
@Configuration(proxyBeanMethods = false)
class BooksInTheFrame implements WebMvcConfigurer, HandlerInterceptor {

    /** What templates ask. */
    public record Tabs(BooksAccess access, Actor reader) {

        public boolean isOpen() {
            return access.areOpen();
        }

        public boolean isReadable() {
            return access.mayRead(reader);
        }
    }

    private final BooksAccess access;

    BooksInTheFrame(BooksAccess access) {
        this.access = access;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).excludePathPatterns(Requests.API + "/**", "/assets/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        SignedIn.of(request).ifPresent(person -> request.setAttribute("books", new Tabs(access, person.actor())));
        return true;
    }
}
