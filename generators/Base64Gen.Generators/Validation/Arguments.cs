using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>A declaration's arguments by name. Its attributes share no argument name.</summary>
internal sealed class Arguments(Declaration declaration)
{
    public Argument Alphabet => declaration.Alphabet;

    public IEnumerable<Argument> Options => declaration.Options.Concat(declaration.Layout?.Arguments ?? []);

    public bool Has(string name) => Find(name) is not null;

    public T Get<T>(string name, T fallback) => Find(name)?.Value is T value ? value : fallback;

    /// <summary>The place of the first of these options that the user wrote, or else that of the preset or symbols.</summary>
    public Place PlaceOf(params string[] names) =>
        (names.Select(Find).FirstOrDefault(argument => argument is not null) ?? Alphabet).Place;

    private Argument? Find(string name) => Options.FirstOrDefault(option => option.Name == name);
}
