using Base64Gen.Testing;
using FsCheck;
using FsCheck.Fluent;

namespace Base64Gen.Tests;

public class LawTests
{
    [Theory]
    [MemberData(nameof(Cases.Everything), MemberType = typeof(Cases))]
    public void Every_codec_obeys_the_laws(string name) => CodecLaws.Check(Zoo.Get(name).Codec, seed: 1);

    [Theory]
    [MemberData(nameof(Cases.Everything), MemberType = typeof(Cases))]
    public void Every_codec_agrees_with_the_reference(string name) => AgreesWithReference(Zoo.Get(name), Cases.IsSampled ? 100 : 500);

    [Theory]
    [MemberData(nameof(Cases.Everything), MemberType = typeof(Cases))]
    public void Valid_text_is_valid_to_the_reference(string name) =>
        Prop.ForAll(CodecArbitraries.ValidText(Zoo.Get(name).Codec), text => Zoo.Get(name).Reference.Decode(text).Data is not null).Check(Seeded(20));

    internal static void AgreesWithReference(Specimen specimen, int cases)
    {
        Prop.ForAll(CodecArbitraries.Data(specimen.Codec), specimen.CheckEncoding).Check(Seeded(cases / 2));
        Prop.ForAll(CodecArbitraries.NearlyValidText(specimen.Codec), specimen.CheckDecoding).Check(Seeded(cases));
    }

    internal static Config Seeded(int cases) => Config.QuickThrowOnFailure.WithQuietOnSuccess(true).WithMaxTest(cases).WithReplay(2, 3);
}
