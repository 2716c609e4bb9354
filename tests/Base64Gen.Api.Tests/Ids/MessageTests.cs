namespace Base64Gen.Api.Tests.Ids;

public class MessageTests
{
    private const string Body = "01h455vb4pex5vsknk084sn02q";

    [Theory]
    [InlineData("team_" + Body, "Invalid prefix: 't' at position 0, but the prefix is \"user_\". The text may be another type's id")]
    [InlineData(Body, "may have lost its prefix")]
    [InlineData("use", "the text ends at position 3, but the prefix is \"user_\". The text was cut short.")]
    [InlineData("", "The text is empty.")]
    [InlineData("USER_" + Body, "The letter case is wrong.")]
    [InlineData("user_01H455vb4pex5vsknk084sn02q", "Invalid symbol 'H' at position 7. The letter case is wrong.")]
    [InlineData(" user_" + Body, "Whitespace")]
    [InlineData("user_" + Body + "\n", "Invalid symbol U+000A at position 31. Whitespace")]
    [InlineData("01890a5d-ac96-774b-bcce-b302099a8057", "plain Guid")]
    [InlineData("user_o1h455vb4pex5vsknk084sn02q", "Invalid symbol 'o' at position 5. It is not in the alphabet")]
    [InlineData("user_0123", "It must have 26 symbols, not counting any prefix or separators, so some are missing.")]
    [InlineData("user_0" + Body, "so some were added")]
    [InlineData("user_81h455vb4pex5vsknk084sn02q", "Overflow: the number that starts at position 5 is too large.")]
    public void A_Guid_ids_fault_names_its_cause(string text, string words)
    {
        Assert.Contains(words, UserId.Validate(text).ToString());
        Assert.Equal(UserId.Validate(text).ToString(), UserId.Validate(Encoding.UTF8.GetBytes(text)).ToString());
        Assert.Equal(UserId.Validate(text).ToString(), Assert.Throws<DecodeException>(() => UserId.Parse(text)).Message);
    }

    [Theory]
    [InlineData("ORD-00YGJ16", "Bad checksum: the check symbols at position 10 do not match the rest. The text was probably mistyped")]
    [InlineData("ORD-YGJ06", "It must have at least 7 symbols")]
    [InlineData("ORD-000YGJ06", "It has a leading zero")]
    [InlineData("ORD-00YGJ06=", "never padded")]
    public void An_integer_ids_fault_names_its_cause(string text, string words) =>
        Assert.Contains(words, OrderId.Validate(text).ToString());

    [Fact]
    public void Of_a_long_prefix_the_expected_character_is_named() =>
        Assert.Contains("'t' at position 5, but the prefix has 'l' there.", LiveKey.Validate("acme_test_key_abcd").ToString());

    [Fact]
    public void Unused_bits_are_named() =>
        Assert.Contains("'B' at position 24 has unused bits set", EscapedId.Validate("\"<\\AAAAAAAAAAAAAAAAAAAAAB").ToString());

    [Theory]
    [InlineData("7Q4ZK-9M2XH-3TB8W-5RD8M")]
    [InlineData("7Q4ZK-9M2XH-3TB8W-5RD8")]
    [InlineData("7Q4ZK-9M2XH-3TB8W-5RDUN")]
    public void A_message_gives_away_neither_a_code_nor_its_check_symbols(string text)
    {
        string message = Assert.Throws<DecodeException>(() => LicenceKey.Normalize(text)).Message;

        Assert.DoesNotMatch("[A-Z][0-9]|[0-9][A-Z]", message);
    }

    /// <summary>Programs written for the first release may keep errors on the stack.</summary>
    [Fact]
    public void An_error_holds_no_reference() =>
        Assert.False(System.Runtime.CompilerServices.RuntimeHelpers.IsReferenceOrContainsReferences<DecodeError>());
}
