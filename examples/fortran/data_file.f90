! Reads the examples' data: a title line, then numbers in free format.
!
! The file is named on the command line, or comes on standard input. Numbers are separated by
! blanks, tabs, commas or line ends of any kind. A colon, ! or # starts a comment.
module data_file
  use, intrinsic :: iso_fortran_env, only: error_unit, real64
  implicit none
  private
  public :: open_data, read_count, read_real, read_reals, read_table, close_data

  character(*), parameter :: line_ends = achar(10) // achar(13)
  character(*), parameter :: separators = ' ,' // achar(9) // achar(12) // achar(26) // line_ends
  character(*), parameter :: comment_marks = ':!#'
  character(*), parameter :: byte_order_mark = char(239) // char(187) // char(191)

  character(:), allocatable :: path, text
  integer :: next = 1

contains

  subroutine open_data()
    character(4096) :: argument
    character :: letter
    integer :: unit, status, length

    call get_command_argument(1, argument)
    path = trim(argument)
    if (path == '') path = '/dev/stdin'
    text = ''
    open (newunit=unit, file=path, access='stream', action='read', status='old', iostat=status)
    if (status /= 0) call give_up('cannot be opened')
    length = 0
    do
      read (unit, iostat=status) letter
      if (status /= 0) exit
      if (length == len(text)) text = text // repeat(' ', length + 1024)
      length = length + 1
      text(length:length) = letter
    end do
    close (unit)
    text = text(:length)

    if (index(text, achar(0)) > 0) call give_up('is not plain text; save it as UTF-8, not UTF-16')
    if (index(text, byte_order_mark) == 1) next = 4
    call skip_while(separators, .true.)
    call skip_while(line_ends, .false.)
  end subroutine open_data

  function read_real(what) result(value)
    character(*), intent(in) :: what
    real(real64) :: value
    character(:), allocatable :: word
    integer :: status

    word = next_word()
    if (word == '') then
      call give_up('ends too soon, or lacks its title. It must go on with ' // what)
    end if
    value = 0
    status = 1
    if (is_decimal(word)) read (word, *, iostat=status) value
    if (status /= 0 .or. abs(value) > huge(value)) then
      call give_up('has "' // word // '" where a number is needed for ' // what)
    end if
  end function read_real

  function read_reals(count, what) result(values)
    integer, intent(in) :: count
    character(*), intent(in) :: what
    real(real64), allocatable :: values(:)
    integer :: i

    ! A count that the file is too short for must not decide how much is allocated.
    allocate (values(min(count, len(text) + 1)))
    do i = 1, count
      values(i) = read_real(what)
    end do
  end function read_reals

  function read_count(what) result(count)
    character(*), intent(in) :: what
    integer :: count
    real(real64) :: value

    value = read_real(what)
    if (value < 0 .or. value > 40000 .or. value > aint(value)) then
      call give_up('needs a whole number from 0 to 40000 for ' // what)
    end if
    count = int(value)
  end function read_count

  ! The whole file, as rows that are all as long as the first. It needs no title and no count.
  function read_table() result(table)
    real(real64), allocatable :: table(:, :), values(:)
    integer :: count, columns, in_row, start

    next = merge(4, 1, index(text, byte_order_mark) == 1)
    do
      start = next
      if (is_decimal(next_word())) exit
      call skip_while(line_ends, .false.)
    end do
    next = start
    allocate (values(len(text)/2 + 1))
    count = 0
    columns = 0
    do
      start = next
      if (next_word() == '') exit
      next = start
      in_row = 0
      do
        in_row = in_row + 1
        values(count + in_row) = read_real('the table')
        call skip_while(separators(:len(separators) - len(line_ends)), .true.)
        if (next > len(text)) exit
        if (scan(text(next:next), line_ends // comment_marks) > 0) exit
      end do
      if (columns == 0) columns = in_row
      if (in_row /= columns) call give_up('has rows of different lengths')
      count = count + in_row
    end do
    if (count == 0) call give_up('has no numbers')
    table = reshape(values(:count), [count/columns, columns], order=[2, 1])
  end function read_table

  subroutine close_data()
    if (next_word() /= '') call give_up('has more numbers than its counts call for')
  end subroutine close_data

  ! Fortran would also read 1-2 as 0.01, which is more likely a slip.
  logical function is_decimal(word)
    character(*), intent(in) :: word
    integer :: i

    is_decimal = verify(word, '0123456789+-.eEdD') == 0
    do i = 2, len(word)
      if (scan(word(i:i), '+-') > 0 .and. scan(word(i - 1:i - 1), 'eEdD') == 0) is_decimal = .false.
    end do
  end function is_decimal

  function next_word() result(word)
    character(:), allocatable :: word
    integer :: first

    do
      call skip_while(separators, .true.)
      if (scan(text(next:min(next, len(text))), comment_marks) == 0) exit
      call skip_while(line_ends, .false.)
    end do
    first = next
    call skip_while(separators // comment_marks, .false.)
    word = text(first:next - 1)
  end function next_word

  ! Moves on while the characters are in the set, or while they are not.
  subroutine skip_while(set, inside)
    character(*), intent(in) :: set
    logical, intent(in) :: inside

    do while (next <= len(text))
      if ((index(set, text(next:next)) > 0) .neqv. inside) exit
      next = next + 1
    end do
  end subroutine skip_while

  subroutine give_up(complaint)
    character(*), intent(in) :: complaint
    integer :: i

    write (error_unit, '(A, ", line ", I0, ": the file ", A)') &
      path, 1 + count([(text(i:i) == achar(10), i = 1, next - 1)]), complaint
    stop 1
  end subroutine give_up
end module data_file
