namespace Base64Gen.Api.Tests.Ids;

/// <summary>Nothing else uses these types, so each call here is their first. It runs alone, since a collection moves the count.</summary>
[CollectionDefinition(nameof(FirstCallTests), DisableParallelization = true)]
[Collection(nameof(FirstCallTests))]
public partial class FirstCallTests
{
    [Fact]
    public void Not_even_a_first_call_allocates()
    {
        Span<char> text = stackalloc char[64];
        ReadOnlySpan<char> bad = ['k', '_', '!'];

        GC.Collect();
        long before = GC.GetAllocatedBytesForCurrentThread();
        bool isGuid = new FreshGuid(Guid.AllBitsSet).TryFormat(text, out int length) && FreshGuid.TryParse(text[..length], out _);
        bool isNumber = new FreshNumber(7).TryFormat(text, out length) && FreshNumber.TryParse(text[..length], out _);
        bool isCode = FreshCode.IsValid(text[..length]);
        DecodeErrorKind kind = FreshCode.Validate(bad).Kind;
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal((true, true, true, DecodeErrorKind.InvalidSymbol, 0), (isGuid, isNumber, isCode, kind, allocated));
    }

    [Alphabet(Preset.Base64Url), EncodedId(Prefix = "k_")]
    private readonly partial record struct FreshGuid(Guid Value);

    [Alphabet(Preset.Base62), EncodedId(Prefix = "k_", MinLength = 4, CheckSymbols = 2)]
    private readonly partial record struct FreshNumber(int Value);

    [Alphabet(Preset.Base62), RandomCode(4, Prefix = "k_", CheckSymbols = 2)]
    private static partial class FreshCode;
}
