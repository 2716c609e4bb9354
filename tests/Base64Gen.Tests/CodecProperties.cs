using Base64Gen.Testing;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace Base64Gen.Tests;

/// <summary>The main properties, over every codec of the zoo on both of its paths. The theories give each codec its full share.</summary>
[Properties(Replay = "2,3", MaxTest = 300, QuietOnSuccess = true)]
public class CodecProperties
{
    [Property]
    public Property Decoding_gives_back_what_was_encoded() => ForEveryCodec(specimen => CodecLaws.RoundTrip(specimen.Codec));

    [Property]
    public Property Decoding_accepts_only_what_encoding_produces() => ForEveryCodec(specimen => CodecLaws.CanonicalDecoding(specimen.Codec));

    [Property]
    public Property Any_cutting_of_the_input_gives_the_same_result() => ForEveryCodec(specimen => CodecLaws.AnyCuttingAgrees(specimen.Codec));

    [Property]
    public Property Encoding_agrees_with_the_reference() => ForEveryCodec(EncodesAsReference);

    [Property]
    public Property Decoding_agrees_with_the_reference() => ForEveryCodec(DecodesAsReference);

    [Theory]
    [MemberData(nameof(Cases.SampledDeclarations), MemberType = typeof(Cases))]
    public void Every_codec_obeys_the_laws(string name) => CodecLaws.Check(Zoo.Get(name).Codec, seed: 1);

    [Theory]
    [MemberData(nameof(Cases.Everything), MemberType = typeof(Cases))]
    public void Every_codec_agrees_with_the_reference(string name) => AgreesWithReference(Zoo.Get(name), Cases.IsSampled ? 100 : 500);

    [Theory]
    [MemberData(nameof(Cases.Declarations), MemberType = typeof(Cases))]
    public void Valid_text_is_valid_to_the_reference(string name)
    {
        Specimen specimen = Zoo.Get(name);
        Prop.ForAll(CodecArbitraries.ValidText(specimen.Codec), text => specimen.Reference.Decode(text).Data is not null).Check(Seeded(20));
    }

    internal static void AgreesWithReference(Specimen specimen, int cases)
    {
        EncodesAsReference(specimen).Check(Seeded(cases / 2));
        DecodesAsReference(specimen).Check(Seeded(cases));
    }

    internal static Config Seeded(int cases) => Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithMaxTest(cases).WithReplay(2, 3);

    private static Property EncodesAsReference(Specimen specimen) => Prop.ForAll(CodecArbitraries.Data(specimen.Codec), specimen.CheckEncoding);

    private static Property DecodesAsReference(Specimen specimen) =>
        Prop.ForAll(CodecArbitraries.NearlyValidText(specimen.Codec), specimen.CheckDecoding);

    private static Property ForEveryCodec(Func<Specimen, Property> property) =>
        Prop.ForAll(Gen.Elements(Zoo.OnBothPaths(Zoo.Names)).ToArbitrary(), name => property(Zoo.Get(name)));
}
