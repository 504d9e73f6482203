import type { Dice } from './dice.ts';

const list = (text: string) => text.split(',').map((name) => name.trim());

const GIVEN_NAMES = list(`
  Adriana, Alessandra, Alice, Aline, Amanda, Ana Beatriz, Ana Lúcia, Ana Paula, Andréa, Ângela,
  Antônia, Bárbara, Beatriz, Bruna, Camila, Carolina, Cássia, Cecília, Célia, Cláudia, Cristiane,
  Daniela, Débora, Denise, Eliane, Érica, Fabiana, Fátima, Fernanda, Flávia, Francisca, Gabriela,
  Glória, Helena, Heloísa, Inês, Iracema, Isabela, Jaqueline, Jéssica, Joana, Juliana, Kátia, Laís,
  Larissa, Letícia, Lívia, Luciana, Luíza, Maíra, Márcia, Maria, Maria Clara, Maria José, Mariana,
  Marília, Mônica, Natália, Patrícia, Priscila, Raquel, Regina, Renata, Rosângela, Sandra, Sílvia,
  Simone, Sônia, Tânia, Tatiana, Thaís, Valéria, Vanessa, Verônica, Vitória, Yara,
  Adriano, Alexandre, Álvaro, Anderson, André, Antônio, Antônio Carlos, Artur, Bernardo, Bruno,
  Caio, Carlos, Carlos Eduardo, Cauã, César, Cícero, Cláudio, Daniel, Davi, Diego, Édson, Eduardo,
  Fábio, Fabrício, Felipe, Fernando, Flávio, Francisco, Gabriel, Geraldo, Guilherme, Gustavo,
  Heitor, Hélio, Henrique, Ícaro, Igor, João, João Paulo, João Pedro, Jorge, José, José Roberto,
  Júlio, Leandro, Leonardo, Lucas, Luís, Luiz Henrique, Marcelo, Márcio, Marcos, Mário, Mateus,
  Maurício, Moacir, Murilo, Otávio, Paulo, Pedro, Rafael, Raimundo, Renato, Ricardo, Rodrigo,
  Rogério, Sebastião, Sérgio, Thiago, Ubirajara, Vinícius, Vítor, Wagner, Wellington`);

const SURNAMES = list(`
  de Abreu, Aguiar, de Albuquerque, de Alcântara, de Almeida, Alves, do Amaral, Amorim, de Andrade,
  dos Anjos, Antunes, Aragão, de Araújo, de Assis, Assunção, Ávila, de Azevedo, Barbosa, Barreto,
  de Barros, Bastos, Batista, Bezerra, Bianchi, Borges, Braga, Brandão, de Brito, Cabral, Camargo,
  Campos, Cardoso, Carneiro, de Carvalho, de Castro, Cavalcanti, das Chagas, Coelho, da Conceição,
  Corrêa, da Costa, Coutinho, da Cruz, da Cunha, D'Ávila, Damasceno, Dantas, Dias, Duarte, Falcão,
  Farias, Fernandes, Ferrari, Ferreira, Figueiredo, da Fonseca, França, de Freitas, Furtado, Galvão,
  Garcia, Góes, Gomes, Gonçalves, Gouvêa, Guimarães, Gusmão, Haddad, Hoffmann, de Jesus, Kowalski,
  Lacerda, Leão, Leite, de Lima, Lopes, Lourenço, Macedo, Machado, Magalhães, Maia, Marques,
  Martins, de Matos, Medeiros, de Melo, Mendes, Mendonça, de Menezes, Miranda, Monteiro, de Moraes,
  Moreira, de Moura, Müller, Nakamura, do Nascimento, das Neves, Nóbrega, Nogueira, Nunes,
  de Oliveira, Pacheco, da Paixão, Peçanha, Peixoto, Pereira, Pinheiro, Pinto, Queiroz, Ramos,
  Rebouças, dos Reis, Rezende, Ribeiro, da Rocha, Rodrigues, Romão, de Sá, Sampaio, Sant'Anna,
  Santana, dos Santos, Santos, Schmidt, da Silva, Silva, da Silveira, Simões, Siqueira, Soares,
  de Sousa, de Souza, Tanaka, Tavares, Teixeira, Valadão, Vasconcelos, Viana, Vieira, Xavier`);

export interface Name {
  given: string;
  /** Each with its particle, as in `da Silva`. */
  surnames: string[];
}

export function inventName(dice: Dice): Name {
  const count = dice.pick([1, 2, 2, 2, 2, 3]);
  const surnames = new Map<string, string>();
  while (surnames.size < count) {
    const surname = dice.pick(SURNAMES);
    surnames.set(loginWord(surname, -1), surname);
  }
  return { given: dice.pick(GIVEN_NAMES), surnames: [...surnames.values()] };
}

/** Gives out `nome.sobrenome` logins. A namesake gets another surname, or else a number. */
export function loginRegister(): (name: Name) => string {
  const uses = new Map<string, number>();
  return ({ given, surnames }) => {
    const loginWith = (surname: string) => `${loginWord(given, 0)}.${loginWord(surname, -1)}`;
    const choices = surnames.toReversed().map(loginWith);
    const login = choices.find((choice) => !uses.has(choice)) ?? loginWith(surnames.join(' '));
    const count = (uses.get(login) ?? 0) + 1;
    uses.set(login, count);
    return count === 1 ? login : `${login}${count}`;
  };
}

function loginWord(words: string, position: number): string {
  const word = words.split(' ').at(position) ?? words;
  return word
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^a-z]/g, '');
}
