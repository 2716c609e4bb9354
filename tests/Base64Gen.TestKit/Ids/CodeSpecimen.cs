namespace Base64Gen.TestKit;

public sealed class CodeSpecimen : LayoutSpecimen
{
    private readonly Func<string> _new;
    private readonly Func<string, bool> _isValid;
    private readonly Validator<char> _validate;
    private readonly Func<string, string> _normalize;
    private readonly Normalizer _tryNormalize;

    public CodeSpecimen(Type type)
        : base(type)
    {
        _new = Bind<Func<string>>("New");
        _isValid = Bind<Func<string, bool>>("IsValid");
        _validate = Bind<Validator<char>>("Validate");
        _normalize = Bind<Func<string, string>>("Normalize");
        _tryNormalize = Bind<Normalizer>("TryNormalize");
    }

    private delegate bool Normalizer(string text, out string normalized);

    public override IEnumerable<string> Samples(Random random, int count) => Enumerable.Range(0, count).Select(_ => _new());

    public override void CheckReading(string text)
    {
        Reading expected = Reference.Read(text);
        bool isValid = expected.Written is not null;
        CheckError(_validate(text), expected, text);
        Require(_isValid(text) == isValid, "has IsValid disagree on", text);

        Reading pasted = Reference.ReadPasted(text);
        bool isNormalized = _tryNormalize(text, out string normalized);
        CheckThrowing(() => _normalize(text), pasted, text);
        Require(isNormalized == (pasted.Written is not null) && normalized == pasted.Written, "normalizes wrongly", text);
    }
}
