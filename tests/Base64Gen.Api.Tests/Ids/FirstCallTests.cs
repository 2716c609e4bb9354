namespace Base64Gen.Api.Tests.Ids;

/// <summary>Nothing else uses these types, so each call here is their first.</summary>
public partial class FirstCallTests
{
    [Fact]
    public void Not_even_a_first_call_allocates()
    {
        string bad = "k_!";
        (bool IsGuid, bool IsNumber, bool IsCode, DecodeErrorKind Kind) found = default;
        long allocated = Allocation.OfFirstRun(() =>
        {
            Span<char> text = stackalloc char[64];
            found.IsGuid = new FreshGuid(Guid.AllBitsSet).TryFormat(text, out int length) && FreshGuid.TryParse(text[..length], out _);
            found.IsNumber = new FreshNumber(7).TryFormat(text, out length) && FreshNumber.TryParse(text[..length], out _);
            found.IsCode = FreshCode.IsValid(text[..length]);
            found.Kind = FreshCode.Validate(bad).Kind;
        });

        Assert.Equal((true, true, true, DecodeErrorKind.InvalidSymbol), found);
        Assert.Equal(0, allocated);
    }

    [Alphabet(Preset.Base64Url), EncodedId(Prefix = "k_")]
    private readonly partial record struct FreshGuid(Guid Value);

    [Alphabet(Preset.Base62), EncodedId(Prefix = "k_", MinLength = 4, CheckSymbols = 2)]
    private readonly partial record struct FreshNumber(int Value);

    [Alphabet(Preset.Base62), RandomCode(4, Prefix = "k_", CheckSymbols = 2)]
    private static partial class FreshCode;
}
