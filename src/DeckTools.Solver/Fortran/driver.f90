! The host of a user's subroutines. It reads a batch of points, calls one routine for each, and writes all the answers back.
! A request is a header of integers, three names and a list of reals. FortranCalls.cs writes each point in the order in which
! it is taken here. HAS_DFLUX and its kin are defined for the routines that the user's file holds.
module decktools_channel
  use, intrinsic :: iso_c_binding
  implicit none
  type, bind(c) :: header
    integer(c_int32_t) :: routine, points, given, answers, fields, states, properties, directions
    character(kind=c_char) :: names(80, 3)
  end type
  type(header), target :: batch
  real(c_double), allocatable, target :: request(:), reply(:)
  integer :: taken, answered
  integer(c_int) :: input, output
  ! The point that is being called, in a file that the solver can read after any kind of crash.
  integer(c_int32_t), pointer, volatile :: current

  interface
    integer(c_int) function c_dup(file) bind(c, name='dup')
      import
      integer(c_int), value :: file
    end function
    integer(c_int) function c_dup2(file, copy) bind(c, name='dup2')
      import
      integer(c_int), value :: file, copy
    end function
    integer(c_int) function c_open(path, flags) bind(c, name='open')
      import
      character(kind=c_char) :: path(*)
      integer(c_int), value :: flags
    end function
    integer(c_int) function c_read(file, address, bytes) bind(c, name='read')
      import
      integer(c_int), value :: file
      integer(c_intptr_t), value :: address, bytes
    end function
    integer(c_int) function c_write(file, address, bytes) bind(c, name='write')
      import
      integer(c_int), value :: file
      integer(c_intptr_t), value :: address, bytes
    end function
    integer(c_int) function c_setmode(file, mode) bind(c, name='_setmode')
      import
      integer(c_int), value :: file, mode
    end function
    type(c_ptr) function c_mmap(address, bytes, protection, flags, file, offset) bind(c, name='mmap')
      import
      integer(c_intptr_t), value :: address, bytes, offset
      integer(c_int), value :: protection, flags, file
    end function
  end interface

contains

  ! Moves the pipes out of the routines' reach: what they print goes to standard error, and they read an empty input.
  subroutine connect()
    integer, parameter :: interrupt = 2, ignore = 1
    character(len=4096) :: path
    integer :: status
    input = c_dup(0)
    output = c_dup(1)
    status = c_dup2(2, 1)
#ifdef WINDOWS
    status = c_setmode(input, 32768)
    status = c_setmode(output, 32768)
    status = c_dup2(c_open('NUL' // c_null_char, 0), 0)
    allocate (current)
    status = 1
#else
    call signal(interrupt, ignore)
    status = c_dup2(c_open('/dev/null' // c_null_char, 0), 0)
    call get_command_argument(2, path)
    call share_progress(trim(path) // c_null_char)
    open (7, file='/dev/stderr', action='write', iostat=status)
#endif
    call get_command_argument(1, path)
    if (status /= 0) open (7, file=trim(path))
  end subroutine

#ifndef WINDOWS
  subroutine share_progress(path)
    character(len=*) :: path
    integer(c_int), parameter :: read_write = 2, readable_writable = 3, shared = 1
    type(c_ptr) :: memory
    memory = c_mmap(0_c_intptr_t, 4_c_intptr_t, readable_writable, shared, c_open(path, read_write), 0_c_intptr_t)
    if (transfer(memory, 0_c_intptr_t) == -1) then
      allocate (current)
    else
      call c_f_pointer(memory, current)
    end if
  end subroutine
#endif

  ! Reads or writes so many bytes. The program ends when the solver closes the pipe.
  subroutine move(file, start, bytes)
    integer(c_int) :: file
    type(c_ptr) :: start
    integer :: bytes
    integer(c_intptr_t) :: done, part
    done = 0
    do while (done < bytes)
      if (file == input) then
        part = c_read(file, transfer(start, done) + done, bytes - done)
      else
        part = c_write(file, transfer(start, done) + done, bytes - done)
      end if
      if (part <= 0) call exit(0)
      done = done + part
    end do
  end subroutine

  subroutine receive()
    call move(input, c_loc(batch), int(c_sizeof(batch)))
    if (allocated(request)) deallocate (request, reply)
    allocate (request(batch%given + 1), reply(batch%answers + 1))
    call move(input, c_loc(request), 8 * batch%given)
    taken = 0
    answered = 0
  end subroutine

  ! The reply has one more value than its answers, so that it is never empty.
  subroutine send()
    flush (6)
    flush (7)
    reply(size(reply)) = 0
    call move(output, c_loc(reply), 8 * size(reply))
  end subroutine

  double precision function next()
    taken = taken + 1
    next = request(taken)
  end function

  subroutine take(values, count)
    integer :: count
    double precision :: values(count)
    values = request(taken + 1:taken + count)
    taken = taken + count
  end subroutine

  subroutine give(values, count)
    integer :: count
    double precision :: values(count)
    reply(answered + 1:answered + count) = values
    answered = answered + count
  end subroutine
end module

module decktools_calls
  use decktools_channel
  implicit none
  ! Arrays of a size that the deck gives have so many spare zeros, which catch a routine that counts on more.
  integer, parameter :: spare = 128
  double precision, allocatable :: statev(:), predef(:), dpred(:), props(:)
  double precision :: time(2), dtime, coords(3)
  character(len=80) :: names(3)
  integer :: kstep, kinc, npred

contains

  subroutine prepare()
    if (allocated(statev)) deallocate (statev, predef, dpred, props)
    allocate (statev(batch%states + spare), props(batch%properties + spare), source=0d0)
    allocate (predef(2 * batch%fields + spare), dpred(2 * batch%fields + spare), source=0d0)
  end subroutine

  subroutine start_point()
    names = transfer(batch%names, names)
    npred = batch%fields
    kstep = nint(next())
    kinc = nint(next())
    call take(time, 2)
    dtime = next()
  end subroutine

  subroutine give_state()
    integer :: last
    if (any(statev(batch%states + 1:) /= 0)) then
      last = maxloc(merge(1, 0, statev(batch%states + 1:) /= 0), 1) + batch%states
      write (0, '(A, I0, A, I0)') '@decktools@set STATEV(', last, '), but DEPVAR in the deck is ', batch%states
      call exit(4)
    end if
    call give(statev, batch%states)
  end subroutine

#ifdef HAS_GAPCON
  subroutine call_gapcon()
    double precision :: ak(5), d(2), flowm(2), temp(2)
    integer :: noel, node
    noel = nint(next())
    node = nint(next())
    call take(d, 2)
    call take(flowm, 2)
    call take(temp, 2)
    call take(coords, 3)
    call take(predef, 2 * npred)
    ak = 0
    call gapcon(ak, d, flowm, temp, predef, time, names(1), names(2), names(3), coords, noel, node, npred, kstep, kinc)
    call give(ak, 5)
  end subroutine
#endif

  subroutine take_load_point(noel, npt, jltyp, temp)
    integer :: noel, npt, jltyp
    double precision :: temp
    noel = nint(next())
    npt = nint(next())
    jltyp = nint(next())
    temp = next()
    call take(coords, 3)
  end subroutine

#ifdef HAS_DFLUX
  subroutine call_dflux()
    double precision :: flux(2), sol, temp, press
    integer :: noel, npt, jltyp
    call take_load_point(noel, npt, jltyp, sol)
    flux(1) = next()
    flux(2) = 0
    temp = 0
    press = 0
    call dflux(flux, sol, kstep, kinc, time, noel, npt, coords, jltyp, temp, press, names(1))
    call give(flux, 2)
  end subroutine
#endif

#ifdef HAS_FILM
  subroutine call_film()
    double precision :: h(2), sink, temp, area
    integer :: noel, npt, jltyp, node
    call take_load_point(noel, npt, jltyp, temp)
    h(1) = next()
    h(2) = 0
    sink = next()
    node = nint(next())
    area = next()
    call take(predef, npred)
    call film(h, sink, temp, kstep, kinc, time, noel, npt, coords, jltyp, predef, npred, names(1), node, area)
    call give([h, sink], 3)
  end subroutine
#endif

#ifdef HAS_HETVAL
  subroutine call_hetval()
    double precision :: flux(2), temp(2)
    call take(temp, 2)
    call take(statev, batch%states)
    call take(predef, npred)
    call take(dpred, npred)
    flux = 0
    call hetval(names(1), temp, time, dtime, statev, flux, predef, dpred)
    call give(flux, 2)
    call give_state()
  end subroutine
#endif

#ifdef HAS_UINTER
  ! The matrices travel as the routine has filled them: column after column, with NDIR rows.
  subroutine call_uinter()
    double precision :: stress(3), ddsddr(9), dviscous(9), dstructural(9), flux(2), ddfddt(4), ddsddt(6), ddfddr(6)
    double precision :: sed, sfd, spd, svd, scd, pnewdt, rdisp(3), drdisp(3), temp(2), dtemp(2), freqr
    double precision :: alocaldir(9), drot(4), area, chrlngth
    integer :: node, ndir, nstatv, nprops, mcrd, kit, linper, lopenclose, lstate, lsdi, lprint
    call take(stress, 3)
    call take(flux, 2)
    sed = next()
    lopenclose = nint(next())
    lstate = nint(next())
    call take(rdisp, 3)
    call take(drdisp, 3)
    call take(temp, 2)
    call take(dtemp, 2)
    call take(coords, 3)
    call take(alocaldir, 9)
    area = next()
    chrlngth = next()
    node = nint(next())
    kit = nint(next())
    call take(predef, 2 * npred)
    call take(dpred, 2 * npred)
    call take(props, batch%properties)
    call take(statev, batch%states)
    ddsddr = 0; dviscous = 0; dstructural = 0; ddfddt = 0; ddsddt = 0; ddfddr = 0
    sfd = 0; spd = 0; svd = 0; scd = 0; freqr = 0; linper = 0; lsdi = 0; lprint = 0
    pnewdt = 1d36
    drot = [1, 0, 0, 1]
    ndir = batch%directions
    mcrd = batch%directions
    nstatv = batch%states
    nprops = batch%properties
    call uinter(stress, ddsddr, dviscous, dstructural, flux, ddfddt, ddsddt, ddfddr, statev, sed, sfd, spd, svd, scd, pnewdt, &
      rdisp, drdisp, temp, dtemp, predef, dpred, time, dtime, freqr, names(1), names(2), names(3), props, coords, alocaldir, &
      drot, area, chrlngth, node, ndir, nstatv, npred, nprops, mcrd, kstep, kinc, kit, linper, lopenclose, lstate, lsdi, lprint)
    call give([stress, ddsddr, ddsddt, flux, ddfddr, ddfddt, sed, sfd, pnewdt, dble([lopenclose, lstate, lsdi])], 36)
    call give_state()
  end subroutine
#endif

#ifdef HAS_UEXTERNALDB
  subroutine call_uexternaldb()
    integer :: lop, lrestart
    lop = nint(next())
    lrestart = 0
    call uexternaldb(lop, lrestart, time, dtime, kstep, kinc)
  end subroutine
#endif
end module

program decktools_host
  use decktools_calls
  implicit none
  integer :: point
  call connect()
  do
    call receive()
    call prepare()
    do point = 1, batch%points
      current = point
      call start_point()
#ifdef HAS_GAPCON
      if (batch%routine == 0) call call_gapcon()
#endif
#ifdef HAS_UINTER
      if (batch%routine == 1) call call_uinter()
#endif
#ifdef HAS_DFLUX
      if (batch%routine == 2) call call_dflux()
#endif
#ifdef HAS_FILM
      if (batch%routine == 3) call call_film()
#endif
#ifdef HAS_HETVAL
      if (batch%routine == 4) call call_hetval()
#endif
#ifdef HAS_UEXTERNALDB
      if (batch%routine == 5) call call_uexternaldb()
#endif
    end do
    current = 0
    call send()
  end do
end program
