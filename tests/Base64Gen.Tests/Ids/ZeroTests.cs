namespace Base64Gen.Tests.Ids;

/// <summary>Where the first symbol may not stand: at the start of some codes, and at the end of a low-first id.</summary>
public class ZeroTests
{
    [Fact]
    public void A_code_without_a_leading_zero_starts_with_every_other_symbol_and_has_zeros_later()
    {
        string[] pins = [.. Enumerable.Range(0, 1000).Select(_ => IdZoo.NumericPin.New())];

        Assert.Equal("123456789", string.Concat(pins.Select(pin => pin[0]).Distinct().Order()));
        Assert.Contains(pins, pin => pin[1] == '0');
    }

    [Fact]
    public void Its_constants_leave_the_zero_out()
    {
        Assert.Equal("^[1-9][0-9]{5}$", IdZoo.NumericPin.Pattern);
        Assert.Equal(900_000, Math.Pow(2, IdZoo.NumericPin.EntropyBits), precision: 2);
        Assert.Matches(IdZoo.Account.Pattern, "A-100-000-000");
        Assert.DoesNotMatch(IdZoo.Account.Pattern, "A-000-000-000");
    }

    [Fact]
    public void Reading_refuses_a_leading_zero_however_it_is_spelled()
    {
        DecodeError error = IdZoo.Account.Validate("A--o12-345-678");

        Assert.Equal((DecodeErrorKind.InvalidSymbol, 3), (error.Kind, error.Position));
        Assert.Contains("never starts with that symbol", error.ToString());
    }

    [Theory]
    [InlineData("10", DecodeErrorKind.InvalidLength, "end with a zero")]
    [InlineData("11111111111111111110", DecodeErrorKind.InvalidLength, "end with a zero")]
    [InlineData("01111111111111111111", DecodeErrorKind.Overflow, "too large")]
    [InlineData("0000000000z", DecodeErrorKind.Overflow, "too large")]
    public void A_low_first_id_has_one_spelling(string text, DecodeErrorKind kind, string words)
    {
        DecodeError error = IdZoo.LowFirstRow.Validate(text);

        Assert.Equal(kind, error.Kind);
        Assert.Contains(words, error.ToString());
    }
}
