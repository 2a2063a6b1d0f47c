package trinity.grader.interview;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * The record of an interview, which is saved with the result.
 *
 * @param learnt sentences for the staff
 */
public record Minutes(
    @JsonProperty(required = true) String language,
    @JsonProperty(required = true) List<String> learnt,
    @JsonProperty(required = true) List<Exchange> exchanges) {}
