package org.crewbook.platform.api;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.crewbook.shared.Change;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.type.LogicalType;

/** Teaches Jackson our value types, and stops it from guessing what a client meant. */
@Configuration(proxyBeanMethods = false)
class JsonConfiguration {

    @Bean
    JsonMapperBuilderCustomizer strictJson() {
        SimpleModule values = new SimpleModule("crewbook")
                .addSerializer(Money.class, new MoneyWriter())
                .addSerializer(PersonId.class, ToStringSerializer.instance)
                .addDeserializer(PersonId.class, new PersonIdReader())
                .addDeserializer(Change.class, new ChangeReader(null));
        return json -> json.addModule(values)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .withCoercionConfig(
                        LogicalType.Textual,
                        text -> text.setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                                .setCoercion(CoercionInputShape.Float, CoercionAction.Fail));
    }

    private static final class MoneyWriter extends ValueSerializer<Money> {

        @Override
        public void serialize(Money money, JsonGenerator json, SerializationContext context) {
            context.writeValue(json, MoneyJson.of(money));
        }
    }

    private static final class PersonIdReader extends ValueDeserializer<PersonId> {

        @Override
        public PersonId deserialize(JsonParser json, DeserializationContext context) {
            UUID id = context.readValue(json, UUID.class);
            return id == null ? context.reportInputMismatch(this, "An id cannot be empty") : new PersonId(id);
        }
    }

    /** Tells a field that was left out, which changes nothing, from one set to null, which clears it. */
    private static final class ChangeReader extends ValueDeserializer<Change<?>> {

        private final @Nullable JavaType valueType;

        ChangeReader(@Nullable JavaType valueType) {
            this.valueType = valueType;
        }

        @Override
        public ValueDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
            return new ChangeReader(property.getType().containedType(0));
        }

        @Override
        public Change<?> deserialize(JsonParser json, DeserializationContext context) {
            return Change.to(context.readValue(json, requireNonNull(valueType)));
        }

        @Override
        public Change<?> getNullValue(DeserializationContext context) {
            return Change.to(null);
        }

        @Override
        public Change<?> getAbsentValue(DeserializationContext context) {
            return Change.none();
        }
    }
}
